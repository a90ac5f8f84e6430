"""All that we take from `scipy.special`. Each is a compiled function, which the command loads without the rest."""

from scipy.special import bdtrc, chdtr, chdtrc, chdtri, erfcx, fdtrc, log_ndtr, ndtr, ndtri, stdtrit

__all__ = ["bdtrc", "chdtr", "chdtrc", "chdtri", "erfcx", "fdtrc", "log_ndtr", "ndtr", "ndtri", "stdtrit"]
