"""One module or package a type, named after it and holding its `ELEMENT`. A leading underscore marks shared code."""
