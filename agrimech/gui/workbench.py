"""The workbench. This module is imported at start-up, so it imports nothing heavy."""

from __future__ import annotations

import FreeCADGui

from agrimech.base.files import RESOURCES
from agrimech.base.files import icon as icon


class AgriMechWorkbench(FreeCADGui.Workbench):
    """AgriMech's toolbar and menu."""

    MenuText = "AgriMech"
    ToolTip = "Dangerous volume, wear and service life of farm machinery"
    Icon = icon("workbench")

    def Initialize(self) -> None:
        """Add the commands, when the workbench is first chosen."""
        from agrimech.host.programs import require

        require("numpy")  # FreeCAD shows the error, which says what to install
        from agrimech.gui import commands

        commands.register()
        self.appendToolbar("AgriMech", commands.separated(commands.TOOLBAR))
        self.appendMenu("&AgriMech", commands.separated(commands.MENU))
        self.appendMenu(["&AgriMech", "Examples"], commands.EXAMPLES)

    def GetClassName(self) -> str:
        """Tell FreeCAD that this workbench is written in Python."""
        return "Gui::PythonWorkbench"


def register() -> None:
    """Add the workbench and its preferences to FreeCAD, once however often it is installed."""
    if AgriMechWorkbench.__name__ in FreeCADGui.listWorkbenches():
        return
    FreeCADGui.addIconPath(str(RESOURCES / "icons"))
    FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
    FreeCADGui.updateLocale()
    FreeCADGui.addPreferencePage(str(RESOURCES / "ui" / "preferences.ui"), "AgriMech")
    FreeCADGui.addWorkbench(AgriMechWorkbench())
