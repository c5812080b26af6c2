"""Named data to matplotlib pixels. Computes no filter value."""
