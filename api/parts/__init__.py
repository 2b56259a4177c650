"""Parts lists and offers: finds the standard parts in free text, and judges them."""
