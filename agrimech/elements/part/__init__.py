"""Any solid that the designer selects, and stresses that were solved elsewhere."""

from agrimech.base.manifest import Manifest

MANIFEST = Manifest(
    ("dangerous_regions", "make_part_analysis", "use_result"), {"Lever": "part"}, rank=2
)
