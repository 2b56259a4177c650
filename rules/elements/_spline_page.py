"""The text of the spline's reference page."""

METHOD = """
### Flank pressure

The verdict rests on the mean flank pressure of STAS 1767, with three teeth in four carrying (half in a serration). The
standard's own text was not seen: it is known through Pappa's lecture slides and the worked example of Margineanu 2003,
which the tests reproduce. The method holds for steel parts, pure torque and aligned axes.

The allowable pressure is a range. Up to its low end the spline passes, inside it the spline warns, and above it the
spline fails. `allowable_pressure_mpa`, the capacity and the required length use the low end. Only three ranges are
known from the standard; the rest are a handbook table (the Autodesk Inventor help, whose two hardness headings are
interchanged: as printed, it would forbid hardened flanks for sliding under load). These pressures lie far below yield
because they allow for uneven load and wear, so they are never to be compared with a peak pressure. A part of cast iron,
bronze, light alloy or plastic needs its own `allowable_pressure_mpa`. Length beyond 2.5 minor diameters earns nothing.

The tabulated chamfers are those of STAS. GOST 1139 has larger ones, and 0.1 mm more raises the pressure in 8x32x36 by
17 %: give the drawing's `chamfer_mm`. For the German textbook form, give `bearing_height_mm` as 0.4 (D - d).

Sound flanks say nothing of the shaft. Without `allowable_shear_mpa`, a nominal shear above 100 MPa warns, and one above
200 MPa leaves the element incomplete. Fatigue of the shaft, tooth bending and the hub's wall are not checked.

### Designations and fits

| Written | Means |
|---|---|
| `8x32x36`, `ISO 14 - 8 x 32 x 36`, `8x32x36x6` | Teeth, minor and major diameter, and the width |
| `6x23H7/f7x26H10/a11x6H11/d10` | With the classes of hub and shaft |
| `d-8x32H7/f7x36H12/a11x6D9/h9` | Centred on the minor diameter; `D-` on the major one, `b-` on the flanks |
| `Arbore canelat d-8x42f7x48x8f8 STAS 1769-78` | A shaft; `Butuc` is a hub |
| `DIN 5481 26x30`, `20 (R) STAS 7346` | A serration |
| `DIN 5480 W30x2x14x8f`, `N 120x3x30x38x9H`, `DIN 5480 40x2x18x9H/8f` | Shaft, hub (in the earlier form) and joint: reference diameter, module, teeth, class |
| `DIN 5480 WA 120x3x38xh6x9e`, `WA 120x3x19 (38)xh6x9e` | Centred on the major diameter (`I`: on the minor one); with double teeth, of which 19 carry |
| `EXT 24z x 2.5m x 30R x 5f ISO 4156` | Shaft; `INT` is a hub, `INT/EXT` a joint |
| `13T 16/32 DP 30 flat root side fit class 5`, `SAE B 13T`, `SAE J744 22-4` | ANSI B92.1 in its catalogue form, and pump shafts |
| `Arbore CEF 60x2-9g STAS 6858` | Involute; `teeth` must be given. Its sizes are those of flank centring, without limits |

A size that no table has needs its width, and then warns. Without classes, the fits are the first that ISO 14, STAS 6565
or GOST 1139 recommends. The last two lists are incomplete, and that of GOST is from memory, so an unlisted fit only
warns. The root diameters of serrations are nominal, and in some sizes overlap the mating tips.

### Involute splines

DIN 5480, ISO 4156 and ANSI B92.1 do not mate, even at equal module and teeth: only DIN shifts the profile. Nor do
diameter and module always fix the teeth: 30x2x13 and 30x2x14 are both made. All results are in millimetres.

An effective thickness or space includes the errors of pitch, profile and helix, and is what a full-form gauge checks.
Pins see the actual one. A size over pins holds for its pin only, so a measurement needs the pin that was used. The pins
of DIN 5480 are tabulated for some modules; the others are chosen from a remembered series to touch mid-flank.

| Family | Basis |
|---|---|
| DIN 5480 | Part 1 of 2006 in a public copy, part 2 in a transcription. The tests reproduce its drawing example |
| ISO 4156 | Two independent public implementations, and the examples of the 2005 edition that one quotes. The standard was not seen |
| ANSI B92.1 | Two implementations and one drawing for the diameters, one implementation for the tolerances. The limits of the centring diameter of a major fit are not covered. Pump shafts are often made below `major_diameter_mm` |

`strength_method` adds a rating to the mean pressure. `dudley` follows Dudley 1957 through three restatements of one
origin; no published example was found, so its tests are regression values. Its life factors are inside the stresses,
and `compressive_mpa` of a fixed spline is a rating number, not a pressure. Between table entries the next higher one
holds. The article's chart of effective length was not available, and crowned teeth are not covered. `roloff_matek`
holds the mean pressure against the yield strength; it is from memory, for fixed hubs, and says nothing of wear.
DIN 5466 is not covered.

### Load distribution

`distribution_model` adds the peak pressure, its largest cause, the force on each tooth and the pressure along the hub.
It is the research model of Margineanu 2003 and no standard, so its rules only warn. It takes elastic parts, no
friction, teeth as independent springs, and shaft and hub as round bars that twist and do not bend. The calculator
derives the closed forms without being asked. For a gear, `radial_force_n` is the whole transverse force, tangential part
included. Give the full side loads unless the hub has its own bearings, a tight centring fit or a clamped face.
Without the model a stated side load, pitch error or lead error is not judged, and the report warns: our own practice.

- `closed_form` multiplies the overload between the teeth (pitch, radial force) by that along the length (twist, lead,
  tilting). It is an estimate and no bound: it overstates combined causes, understates a nearly perfect joint by about a
  third, and is too low once flanks lift off.
- `numerical` is our own contact model of every flank at 101 places, with lift-off, a floating hub and the cubic law of
  rough surfaces. With a linear law and true teeth it meets the closed form. Prefer it when the figure matters.

The tests reproduce the thesis's worked annexes. Experiment confirms the shape of the curve and not its height:

| Evidence in the thesis | Result |
|---|---|
| Finite elements of the teeth | The cantilevers are 1.5 to 3.3 times too stiff, which overstates the factors |
| A stiffness rig | About half the calculated stiffness |
| Strain gauges on a cardan hub | 1.2 to 2.4 times the mean over the first 5 mm, where the model has 3.1 to 5.6. Gauges outside a hub also smooth a peak |

The elasticity of involute and triangular teeth is scaled from one computed size of each.

### Sizing

With a torque and no size, the suggestions are the smallest standard sizes that pass, each with its length: at least
0.8 minor diameters for straight sides and serrations, and at most the longest hub of the series. An involute spline is taken from
DIN 5480 with 14 to 40 teeth and a module near a twentieth of its diameter, and is 0.5 to 1.3 pitch diameters long. ISO
and ANSI splines keep their pitch, and so does a DIN spline of which only the module is given.

### Errors in the sources

- The slides print the pressure with both twice the torque and the mean radius. It is one or the other.
- Margineanu gives D9/f8, F10/e8, F10/e9, D9/k7 and F8/j7 as fits of the major diameter. They are fits of the width, as
  the book's own designations show.
- Its table 2.2 garbles the profile shift and the hub's tip diameter. The forms here are those that its annexes use.
- Its annex 3 applies the 60° tooth angle to serrations with involute flanks. Those have none here.
- Its equation 2.10 (teeth spanned) lacks a half before rounding, 2.17 (between balls) has wrong signs, and annex 4
  applies the cosine for odd teeth to even ones too. The sizes here follow from the involute itself.
- Its 3.34 sums the gaps for the torque at full contact. It is their distances from the widest gap, as in its annex 5.
- Its 3.55 to 3.59 count only a gear's separating force as radial load. The tangential force acts on the joint too.
- Its 3.13 to 3.21 end with three neighbouring teeth in contact, which is no equilibrium. The numerical model replaces them.
- Its 4.48 lacks a constant and 4.50 to 4.53 have a wrong sign, so that the pressure from lead error does not sum to zero.
- Its shear constant varies from 2 to 2.4; 2.4 (1 + ν) is right for a rectangle. The tables of annex 10 and table 5.1
  load too great a height, and are not used.
"""
