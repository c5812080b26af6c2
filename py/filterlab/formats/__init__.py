"""Text and files to core objects, and back."""
