"""The macro interface. `agrimech` itself offers its names, and loads them on first use."""
