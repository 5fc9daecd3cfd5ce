"""The book as a Word document, made from the same filled templates as the PDF."""
