"""The released names of macros that now stand in `agrimech.api` and in their elements."""

from agrimech.api.macros import *  # noqa: F403
from agrimech.document.lookup import features
from agrimech.document.lookup import lifeless as lifeless
from agrimech.document.solving import attach as attach
from agrimech.document.solving import current_result as current_result
from agrimech.elements.cutter.macros import analyse_service as analyse_service
from agrimech.elements.cutter.macros import blunting_of as blunting_of
from agrimech.elements.cutter.macros import make_cutter as make_cutter
from agrimech.elements.part.macros import dangerous_regions as dangerous_regions
from agrimech.elements.part.macros import make_part_analysis as make_part_analysis
from agrimech.elements.part.macros import use_result as use_result

FEATURES = features()
