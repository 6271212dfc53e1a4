"""The commands of the Examples menu."""

from agrimech.elements import manifests
from agrimech.gui.command import Command

COMMANDS = {
    f"AgriMech_Example{name.title().replace(' ', '')}": Command(
        "open_example",
        name,
        picture,
        "Open this ready model in a new document. Then click Analyse",
        toolbar=False,
        group="examples",
        arguments=(name,),
    )
    for manifest in manifests().values()
    for name, picture in manifest.examples.items()
}
