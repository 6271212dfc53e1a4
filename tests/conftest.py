"""What all tests share. FreeCAD is real, with a home of its own; without it the tests fail."""

import os
import tempfile

import pytest
from hypothesis import settings

_home = tempfile.TemporaryDirectory(prefix="freecad-home-")
os.environ.setdefault("FREECAD_USER_HOME", _home.name)
# The released name of a module that has moved is that module, which doctests would take amiss.
os.environ["PY_IGNORE_IMPORTMISMATCH"] = "1"

from agrimech.launch import load_freecad  # noqa: E402

load_freecad()

from agrimech.document import host  # noqa: E402

# The tests fill the cores, so CalculiX's own threads would only get in the way.
host.preferences().SetInt("Threads", 1)

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture
def doc():
    """A new document with undo. All documents are closed afterwards."""
    import FreeCAD

    document = FreeCAD.newDocument()
    document.UndoMode = 1
    yield document
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
