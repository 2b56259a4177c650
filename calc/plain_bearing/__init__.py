"""Plain bearings: boundary friction, hydrodynamic journals and thrust pads, hydrostatic pads."""
