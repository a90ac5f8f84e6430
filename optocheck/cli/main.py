"""The `optocheck` command: its list of subcommands, and what becomes of errors."""

import gc
import glob
import os
import sys
from typing import Annotated

import typer

from optocheck import resources
from optocheck.cli import check, compare, exits, fit, init, pack, plan, rules, schema, serve, sign, validate, verify
from optocheck.cli.console import prepare_streams, tell
from optocheck.cli.output import with_output
from optocheck.cli.start_up import tune_process
from optocheck.errors import InputError, crash_in_words, refusal
from optocheck.version import __version__

_EPILOG = """Exit codes: 0 conforms, or done; 1 does not conform, or something is wrong;
2 bad usage or unreadable input; 3 incomplete, or no curve; 4 a bug in optocheck.

To begin: optocheck serve my-folder, which opens a page in your browser."""

app = typer.Typer(
    name="optocheck",
    epilog=_EPILOG,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
for command in (
    serve.serve,
    with_output(check.check),
    with_output(fit.fit),
    init.init,
    with_output(plan.plan),
    pack.pack,
    with_output(compare.compare),
    sign.sign,
    with_output(verify.verify),
    with_output(schema.schema),
    with_output(validate.validate),
):
    app.command()(command)
app.add_typer(rules.app, name="rules")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"optocheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check optical-ignition test campaigns against versioned rule sets, from the raw shots."""
    # Without these folders, errors would blame the user's files, and `validate` would still pass.
    for folder in (resources.RULES, resources.TEMPLATES):
        if not folder.is_dir():
            raise refusal(str(folder), "this part of optocheck is missing; install optocheck again")


def with_wildcards_expanded(arguments: list[str]) -> list[str]:
    """Do what a Unix shell would, and Windows' does not. A path that exists is never a pattern, nor are brackets."""
    expanded = []
    for argument in arguments:
        is_pattern = ("*" in argument or "?" in argument) and not os.path.lexists(argument)
        matches = sorted(glob.glob(argument.replace("[", "[[]"))) if is_pattern else []  # noqa: PTH207
        expanded += matches or [argument]
    return expanded


def main(arguments: list[str] | None = None) -> int:
    try:
        if arguments is None and os.name == "nt":
            arguments = with_wildcards_expanded(sys.argv[1:])
        app(arguments, prog_name="optocheck", windows_expand_args=False)
    except SystemExit as stop:
        return int(stop.code or 0)
    except InputError as error:
        tell(str(error))
        return exits.BAD_INPUT
    except OSError as error:
        cause = error.strerror or error
        tell(f"{error.filename or 'optocheck'}: {cause}; check the name, its permissions and the disk")
        return exits.BAD_INPUT
    except KeyboardInterrupt:
        return exits.INTERRUPTED
    except Exception as error:  # noqa: BLE001 - a crash must get its own exit code
        tell(crash_in_words(error))
        return exits.BUG
    return exits.DONE


def run() -> None:
    tune_process()
    prepare_streams()
    code = main()
    gc.freeze()  # spares the interpreter a last collection of everything
    sys.exit(code)
