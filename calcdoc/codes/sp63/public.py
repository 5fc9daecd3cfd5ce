"""All that a standard which builds on SP 63 imports from it, beside its clauses. docs/clauses.md says how."""

from calcdoc.codes.sp63.bars import bar_rules, column_sways, unknown_sways
from calcdoc.codes.sp63.borrowing import borrowed, not_covered
from calcdoc.codes.sp63.checks.bending import BENDING, find_capacity
from calcdoc.codes.sp63.checks.bond import ANCHORAGE, LAP
from calcdoc.codes.sp63.checks.bond_strength import cite_surface_factor
from calcdoc.codes.sp63.checks.compression import AXIAL, COMPRESSION, check_limit_force, phi_table
from calcdoc.codes.sp63.checks.cracks import CRACK_FORMATION, CRACK_WIDTH, PLATE_FORCES
from calcdoc.codes.sp63.checks.deflection import DEFLECTION
from calcdoc.codes.sp63.checks.detailing import DETAILING
from calcdoc.codes.sp63.checks.flanges import give_flange
from calcdoc.codes.sp63.checks.inclined_moment import INCLINED_MOMENT
from calcdoc.codes.sp63.checks.joints import (
    COMPOSITE_JOINT,
    CORBEL,
    EMBEDDED_PLATE,
    LOCAL_COMPRESSION,
    OVERTURNING,
    SHEAR_KEY,
    bears_on_plain_concrete,
)
from calcdoc.codes.sp63.checks.least_steel import (
    by_counted_steel,
    check_margin_over_cracking,
    compare_with_cracking,
    counted_steel,
    give_plastic_factor,
)
from calcdoc.codes.sp63.checks.long_term import long_term_check
from calcdoc.codes.sp63.checks.nonlinear import CONFINEMENT, NONLINEAR, model_trials
from calcdoc.codes.sp63.checks.plates import SLAB, WALL
from calcdoc.codes.sp63.checks.prestress import LOSSES, TRANSFER, TRANSFER_CRACKS, lay_out_in_service
from calcdoc.codes.sp63.checks.punching import JOINT_BENDING, PUNCHING
from calcdoc.codes.sp63.checks.scope import NORMAL_FORCES, loads_of
from calcdoc.codes.sp63.checks.shear import SHEAR, STRUT
from calcdoc.codes.sp63.checks.short_term import short_term_check
from calcdoc.codes.sp63.checks.slenderness import check_out_of_plane, find_deflection_factor, lay_out_out_of_plane
from calcdoc.codes.sp63.checks.small_forces import FADED, Reduced, is_small, share_of
from calcdoc.codes.sp63.checks.strength_model import strength_model
from calcdoc.codes.sp63.checks.tension import TENSION, check_limit_tension
from calcdoc.codes.sp63.checks.torsion import TORSION
from calcdoc.codes.sp63.cross_section import OPPOSITE, BarPoint, View
from calcdoc.codes.sp63.diagrams import with_elastic_bars
from calcdoc.codes.sp63.figures import dots, shapes, stress_block
from calcdoc.codes.sp63.input_data import InputData
from calcdoc.codes.sp63.inputs.concrete import DENSITY, UPRIGHT_BY_DEFAULT, Concrete, read_class, strength_rows
from calcdoc.codes.sp63.inputs.detail_options import (
    AnchorageOptions,
    DetailingOptions,
    LapOptions,
    LocalCompressionOptions,
    PunchingBars,
    PunchingOptions,
)
from calcdoc.codes.sp63.inputs.element import DETAILS, ConcreteElement
from calcdoc.codes.sp63.inputs.fit import crossing_faults
from calcdoc.codes.sp63.inputs.plausibility import concrete_faults, steel_faults
from calcdoc.codes.sp63.inputs.prestress import Prestress, TransferOptions
from calcdoc.codes.sp63.inputs.reinforcement import (
    BAR_CLASS,
    LAYERS,
    Layer,
    Longitudinal,
    Mesh,
    PlacedBar,
    Rebar,
    Steel,
    Stirrups,
)
from calcdoc.codes.sp63.inputs.reinforcement import classes as steel_classes
from calcdoc.codes.sp63.inputs.section_options import (
    AxialOptions,
    BendingOptions,
    CrackFormationOptions,
    CrackWidthOptions,
    MemberOptions,
    NonlinearOptions,
    unused_keys,
)
from calcdoc.codes.sp63.layout import effective_length, lay_out, offer_lengths, offer_moments
from calcdoc.codes.sp63.member import Loading
from calcdoc.codes.sp63.routing import (
    CHECKS,
    LONG_TERM,
    SHORT_TERM,
    STRENGTH_CHECKS,
    long_term_demands,
    other_demands,
    route,
    route_for_either_duration,
    short_term_demand,
    strength_demands,
)
from calcdoc.codes.sp63.routing.normal import DEEP_BEAM, NORMAL_CHECKS
from calcdoc.codes.sp63.run import run_member
from calcdoc.codes.sp63.sizing.plan import bar_plan
from calcdoc.codes.sp63.standard import SP63
from calcdoc.codes.sp63.steps import Sp63Member

__all__ = [
    "ANCHORAGE",
    "AXIAL",
    "BAR_CLASS",
    "BENDING",
    "CHECKS",
    "COMPOSITE_JOINT",
    "COMPRESSION",
    "CONFINEMENT",
    "CORBEL",
    "CRACK_FORMATION",
    "CRACK_WIDTH",
    "DEEP_BEAM",
    "DEFLECTION",
    "DENSITY",
    "DETAILING",
    "DETAILS",
    "EMBEDDED_PLATE",
    "FADED",
    "INCLINED_MOMENT",
    "JOINT_BENDING",
    "LAP",
    "LAYERS",
    "LOCAL_COMPRESSION",
    "LONG_TERM",
    "LOSSES",
    "NONLINEAR",
    "NORMAL_CHECKS",
    "NORMAL_FORCES",
    "OPPOSITE",
    "OVERTURNING",
    "PLATE_FORCES",
    "PUNCHING",
    "SHEAR",
    "SHEAR_KEY",
    "SHORT_TERM",
    "SLAB",
    "SP63",
    "STRENGTH_CHECKS",
    "STRUT",
    "TENSION",
    "TORSION",
    "TRANSFER",
    "TRANSFER_CRACKS",
    "UPRIGHT_BY_DEFAULT",
    "WALL",
    "AnchorageOptions",
    "AxialOptions",
    "BarPoint",
    "BendingOptions",
    "Concrete",
    "ConcreteElement",
    "CrackFormationOptions",
    "CrackWidthOptions",
    "DetailingOptions",
    "InputData",
    "LapOptions",
    "Layer",
    "Loading",
    "LocalCompressionOptions",
    "Longitudinal",
    "MemberOptions",
    "Mesh",
    "NonlinearOptions",
    "PlacedBar",
    "Prestress",
    "PunchingBars",
    "PunchingOptions",
    "Rebar",
    "Reduced",
    "Sp63Member",
    "Steel",
    "Stirrups",
    "TransferOptions",
    "View",
    "bar_plan",
    "bar_rules",
    "bears_on_plain_concrete",
    "borrowed",
    "by_counted_steel",
    "check_limit_force",
    "check_limit_tension",
    "check_margin_over_cracking",
    "check_out_of_plane",
    "cite_surface_factor",
    "column_sways",
    "compare_with_cracking",
    "concrete_faults",
    "counted_steel",
    "crossing_faults",
    "dots",
    "effective_length",
    "find_capacity",
    "find_deflection_factor",
    "give_flange",
    "give_plastic_factor",
    "is_small",
    "lay_out",
    "lay_out_in_service",
    "lay_out_out_of_plane",
    "loads_of",
    "long_term_check",
    "long_term_demands",
    "model_trials",
    "not_covered",
    "offer_lengths",
    "offer_moments",
    "other_demands",
    "phi_table",
    "read_class",
    "route",
    "route_for_either_duration",
    "run_member",
    "shapes",
    "share_of",
    "short_term_check",
    "short_term_demand",
    "steel_classes",
    "steel_faults",
    "strength_demands",
    "strength_model",
    "strength_rows",
    "stress_block",
    "unknown_sways",
    "unused_keys",
    "with_elastic_bars",
]
