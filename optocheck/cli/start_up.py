"""Settings of the whole process that shorten a command. A program that imports optocheck gets none of them."""

import gc
import os
import sys
from contextlib import suppress
from importlib import import_module
from importlib.util import find_spec, module_from_spec

_THREAD_COUNTS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_SPECIAL, _COMPILED = "scipy.special", "scipy.special._ufuncs"


def tune_process() -> None:
    """Call this before anything imports numpy."""
    # Our matrices are tiny: threads would only cost start-up time, and fight over the cores in a batch.
    os.environ.update(dict.fromkeys(_THREAD_COUNTS, "1"))
    os.environ["PYDANTIC_DISABLE_PLUGINS"] = "__all__"  # or it searches every installed package for them
    # Imports make many objects and no garbage, so collecting at the usual pace is wasted time.
    gc.set_threshold(500_000)


def load_special_functions() -> None:
    """Take our few functions from the compiled part of `scipy.special`, and leave the package itself unloaded.

    It would take a fifth of a check's time, mostly to rewrite its docstrings. That part is private, so if it
    should move, the package is loaded as usual.
    """
    if _SPECIAL in sys.modules or (spec := find_spec(_SPECIAL)) is None:
        return
    bare = sys.modules[_SPECIAL] = module_from_spec(spec)
    try:
        with suppress(ImportError, AttributeError):
            compiled = import_module(_COMPILED)
            vars(bare).update({name: getattr(compiled, name) for name in compiled.__all__})
            import_module("optocheck.stats.special")
    finally:
        del sys.modules[_SPECIAL]
