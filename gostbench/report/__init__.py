"""Results become one document model, and that becomes HTML, PDF or DOCX. Needs no FreeCAD and names no check."""
