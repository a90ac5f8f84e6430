"""Settings of the whole process that shorten a command. A program that imports optocheck gets none of them."""

import gc
import os
import sys
from importlib.util import LazyLoader, find_spec, module_from_spec

_THREAD_COUNTS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_SELDOM_USED = ("f2py", "testing", "ma", "random", "polynomial", "fft", "char", "strings", "rec", "ctypeslib")


def tune_process() -> None:
    """Call this before anything imports numpy."""
    # Our matrices are tiny: threads would only cost start-up time, and fight over the cores in a batch.
    os.environ.update(dict.fromkeys(_THREAD_COUNTS, "1"))
    os.environ["PYDANTIC_DISABLE_PLUGINS"] = "__all__"  # or it searches every installed package for them
    # Imports make many objects and no garbage, so collecting at the usual pace is wasted time.
    gc.set_threshold(500_000)


def defer_numpy_tools() -> None:
    """Load the parts of numpy that a check does not use only on first use. scipy.special would load them all."""
    import numpy as np

    for tool in _SELDOM_USED:
        name = f"numpy.{tool}"
        if name in sys.modules or (spec := find_spec(name)) is None or spec.loader is None:
            continue
        spec.loader = LazyLoader(spec.loader)
        module = sys.modules[name] = module_from_spec(spec)
        spec.loader.exec_module(module)
        setattr(np, tool, module)
