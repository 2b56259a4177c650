"""One rolling bearing, or a set of adjacent ones."""

from dataclasses import replace

from mechnorm.calc.formula import stated
from mechnorm.rules.element import refuse
from mechnorm.rules.elements._bearing import BEARING
from mechnorm.rules.elements._bearing_inputs import RIVALS
from mechnorm.rules.elements._bearing_selection import ALTERNATIVES

_NO_LOAD = refuse(
    "radial_force_n",
    (
        ~stated("static_radial_force_n", "static_axial_force_n"),
        lambda radial_force_n, axial_force_n: radial_force_n == axial_force_n == 0,
    ),
    "radial_force_n and axial_force_n are both 0. Give the load that the bearing carries.",
)

ELEMENT = replace(
    BEARING,
    exclusive=RIVALS,
    refusals=[*BEARING.refusals, _NO_LOAD],
    alternatives=ALTERNATIVES,
    method="""
Life follows ISO 281:2007 and static safety ISO 76:2006, both read in their GOST adoptions. They hold for catalogue
bearings of through-hardened steel on rigid, aligned seats, with an operating clearance near zero. Preload, the load
distribution of ISO/TS 16281, hybrid bearings and small oscillations are not covered. Worked examples of SKF, NSK, NTN,
Koyo, URB and Shigley confirm the lives, seats, clearance and relubrication. Thrust bearings, additives and friction have
no published case.

**Ratings** come from the designation or from you; they are never computed. The catalogue has SKF (2018) and NSK rows up
to a bore of 200 mm. Without a maker the lowest rating counts. Stainless bearings, GOST numbers (write `GOST 180205`) and
sealed self-aligning, spherical and needle bearings get dimensions only. Multiply a Timken C90 by 3.857.

**The life that is judged** is the modified life when viscosity and cleanliness are both given, and the basic life when
neither is. With one of them it is the lower of the basic life and the modified life for a viscosity ratio of 1 or an eC of
0.5: known thin oil or dirt must count. Below a viscosity ratio of 0.1 the standard has no factor, and 0.1 is taken. These
choices are our own. SKF's own figures are more favourable; enter them as `a_iso` or `viscosity_ratio`. For an oscillation
through g degrees at f cycles a minute, enter f g / 180 as the speed (from memory).

**Speed** limits follow the closure and the lubricant; the open bearing's never stands in for a sealed one's.

**Seats** are judged against SKF's table and that of NSK and NTN; a class that either recommends passes. Both assume a
solid steel shaft and a housing of steel or cast iron; hollow shafts and light alloy need tighter fits. With a seat given,
the clearance left in service is found for the mean and the extreme sizes, and the mean is judged. The share of an
interference that reaches the raceway is our own thick-ring result, within 1 µm of SKF's examples.

**Selection.** Leave the designation out, and give a bore, a type or the room there is. The suggestions are the smallest
catalogue bearings that pass every rule, those without a warning first. When a named bearing fails, they keep its maker,
closure and clearance: first at the same bore, then of another type, then at a larger bore.

**Friction and relubrication** are estimates, good to a factor of 2, and leave out the seals.

Chapter 14 of Gafitanu 2002 differs in these points. Its reliability factors and a23 are those of 1990. Its temperature
factors multiply the life, not the rating. Equation 14.83 needs the wheel in m; 14.94 gives N·mm. Table 14.25 lists
cylindrical bearings under k0 = 1, where the URB catalogue, with the same formula, has 5.
""",
)
