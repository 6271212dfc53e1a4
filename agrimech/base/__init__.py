"""Errors, progress, units, text, files, parameters and materials."""
