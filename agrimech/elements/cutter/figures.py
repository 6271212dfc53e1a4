"""The figures of a cutter, and of its result."""

from agrimech.base.text import Text
from agrimech.core import figures as common
from agrimech.core.figures import LESS, MORE, Figure

# fmt: off
CALCULATED = (
    Figure("edge_speed_m_s", "Edge speed", "m/s"),
    Figure("cut_duration_us", "Cut duration", "µs"),
    Figure("cutting_force_N_mm", "Cutting force", "N/mm", LESS).main(
        "CuttingForce", "The peak force on a length of the edge."),
    Figure("cut_energy_J", "Cut energy", "J", LESS),
    Figure("power_per_knife_kW", "Power per knife", "kW", LESS).main(
        "PowerPerKnife", "The power that one knife takes to cut."),
    Figure("knife_mass_kg", "Knife mass", "kg", LESS).main("KnifeMass", "The knife's mass."),
    Figure("centrifugal_force_N", "Centrifugal force", "N", LESS),
    common.SLIP_SAFETY,
    Figure("bolt_stress_MPa", "Bolt stress", "MPa", LESS),
)

SOLVED = (
    common.SERVICE_LIFE.main("ServiceLife", "Until the knife is worn out, by the stricter rule."),
    common.MEAN_LIFE.main("LifeMeanWear", "Until the edge has lost the allowance on average."),
    common.LOCAL_LIFE.main("LifeLocalWear", "Until its worst spot has lost the allowance."),
    Figure("shearbar_life_h", "Shearbar life", "h", MORE).main(
        "ShearbarLife", "Until the shearbar has lost its allowance."),
    common.FATIGUE_LIFE.main("FatigueLife", "Until the knife or the shearbar breaks."),
    common.FATIGUE_SAFETY, common.FATIGUE_CYCLES, common.FATIGUE_CURVE,
    common.DANGEROUS_VOLUME.main("DangerousVolume", "The largest of the knife's wear zone."),
    common.PEAK_STRESS, common.LIMIT_STRESS,
    Figure("service_life_cuts", "Service life", "cuts", MORE),
    Figure("life_mean_wear_cuts", "Life by the mean wear", "cuts", MORE),
    Figure("life_local_wear_cuts", "Life by the worst wear", "cuts", MORE),
    common.WORST_POSITION,
    Figure("worst_wear_mm_h", "Worst wear", "mm/h", LESS),
    Figure("mean_wear_mm_h", "Mean wear", "mm/h", LESS),
    Figure("shearbar_wear_mm_h", "Shearbar wear", "mm/h", LESS),
    common.WEAR_COEFFICIENT, common.CALIBRATION,
    Figure("bolt_force_N", "Bolt force", "N", meaning="The mean force through the shanks."),
    *(
        Figure(f"{part}_{key}", Text("{:t}: {:t}", part.capitalize(), name), unit, LESS)
        for part in ("knife", "shearbar")
        for key, name, unit in (
            ("volume_time_mm3us", "V_T of the wear zone", "mm³·µs"),
            ("damage_time_mm3us", "Ψ_T of the wear zone", "mm³·µs"),
            ("body_volume_time_mm3us", "V_T of the whole part", "mm³·µs"),
            ("body_damage_time_mm3us", "Ψ_T of the whole part", "mm³·µs"),
            ("edge_stress_MPa", "stress at the edge", "MPa"),
        )
    ),
    common.METHOD, common.MESH_QUALITY, common.NODES,
    Figure("longest_service_interval_h", "Longest service interval", "h", MORE,
           meaning="This and the figures below come with `analyse_service`."),
    Figure("service_interval_h", "Service interval", "h"),
    Figure("blunt_radius_mm", "Edge radius before a service", "mm", LESS),
    Figure("blunt_clearance_mm", "Clearance before a service", "mm", LESS),
    Figure("serviced_knife_life_h", "Knife life with blunting", "h", MORE),
    Figure("serviced_knife_wear_mm_h", "Knife wear with blunting", "mm/h", LESS),
    Figure("serviced_shearbar_life_h", "Shearbar life with blunting", "h", MORE),
    Figure("serviced_shearbar_wear_mm_h", "Shearbar wear with blunting", "mm/h", LESS),
)
# fmt: on
