"""Code that runs under Node or Pyodide. The building Python only reads it."""
