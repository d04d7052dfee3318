"""Models of parsing that do not prove from the axioms, a package for each."""

from importlib import import_module

from pad.processor import Processor


def rival(name: str) -> type[Processor]:
    """The class of a model in `pad.settings.RIVALS`: `Name`, in its package's `processor`."""
    module = import_module(f"{__name__}.{name}.processor")
    processor: type[Processor] = getattr(module, name.capitalize())
    return processor
