"""Tables in files: reading the user's, and writing DXF."""

from agrimech.base.files import RESOURCES, decode, read_bytes, read_table

__all__ = ["RESOURCES", "decode", "read_bytes", "read_table"]  # released under these names
