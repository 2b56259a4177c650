"""Any bought coupling, by its catalogue ratings."""

from collections.abc import Iterator
from dataclasses import replace

from mechnorm.calc.formula import formula, given
from mechnorm.calc.rounding import rounded_up
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.elements._coupling import COUPLING, CouplingInputs, size
from mechnorm.rules.run import Run


class BoughtInputs(CouplingInputs):
    rated_torque_nm: float = size("The maker's rating; leave it out to be told the least", 95)
    max_speed_rpm: float = size("The maker's limit", 5000)
    max_bore_mm: float = size("The largest bore that the maker offers", 42)
    shaft_diameter_mm: float = size("Of the thicker shaft", 38)


@formula(when=(given("shaft_diameter_mm"), ~given("max_bore_mm")))
def bore_note() -> str:
    return "The bore often decides the size. Give max_bore_mm to have it checked."


@alternatives("coupling.rated_torque", "coupling.speed", "coupling.bore")
def least_ratings(run: Run) -> Iterator[Change]:
    """What to look for in a catalogue."""
    needed = {"rated_torque_nm": run.need("design_torque_nm")}
    if "max_speed_rpm" in run.stated:
        needed["max_speed_rpm"] = run.need("speed_rpm") / 0.8
    change = {name: rounded_up(value) for name, value in needed.items() if value > run.stated.get(name, 0)}
    if "max_bore_mm" in run.stated:
        change["max_bore_mm"] = max(run.need("max_bore_mm"), run.need("shaft_diameter_mm"))
    yield change


ELEMENT = replace(
    COUPLING,
    summary="A bought coupling: service factor and design torque against its rating, speed, bore and misalignment",
    inputs=BoughtInputs,
    formulas=[*COUPLING.formulas, bore_note],
    alternatives=[least_ratings],
    method="""
The design torque is the nominal torque times a service factor, which follows from the driver, the driven machine, the daily
hours and the starts. Makers' factors differ: state that of the coupling's own maker if you have it. Every other coupling and
clutch takes the same inputs. No catalogue is built in: a suggestion names the least ratings to look for.

| `load_class` | Typical driven machines |
|---|---|
| `steady` | Centrifugal pumps, fans and compressors; evenly fed conveyors; generators; agitators for pure liquids; gear pumps |
| `medium` | Unevenly fed conveyors; multi-cylinder piston pumps and compressors; lobe blowers; concrete mixers; ball mills; kilns; main drives of machine tools |
| `heavy` | Crushers; hammer mills; single-cylinder compressors; punch and brick presses; heavy hoists; shaker conveyors |

An offset beyond the maker's limit fails; beyond what is usual for the type, it warns. Each offset is judged alone, though most
makers allow less when they come together. Check the hubs' [keys](key.md), [splines](spline.md) or
[press fits](interference_fit.md) at `design_torque_nm`. For shock and resonance see [elastic_coupling](elastic_coupling.md).

Use this type too for Hirth, leaf-spring, coil-spring and powder couplings, drum clutches and sprag freewheels.

**Confirmed by** the selection example of the Renold couplings catalogue, from which the factors come.
""",
)
