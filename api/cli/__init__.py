"""The command line. Each module without an underscore is one `command`, imported only when it is called."""

import gc
import importlib
import io
import pkgutil
import sys
from typing import Any

import click

import mechnorm
from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean
from mechnorm.kb.errors import KnowledgeBaseError


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            if not ctx.resilient_parsing and not cmd_name.startswith("-"):
                ctx.fail(f'No such command "{cmd_name}". {did_you_mean(cmd_name, self.list_commands(ctx))}')
            return None
        command: click.Command = importlib.import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")  # a console without µ or ≤ still gets its answer
        gc.set_threshold(100_000)  # a long table makes many objects, and hardly any cycle
        try:
            return super().invoke(ctx)
        except (InputError, KnowledgeBaseError) as error:
            from mechnorm.cli._shared import complain

            complain(*str(error).splitlines())
            ctx.exit(2)
        except BrokenPipeError:
            raise  # click ends quietly
        except OSError as error:
            click.echo(f"Cannot go on: {error.strerror or error}. Free some space, or write elsewhere.", err=True)
            sys.stdout = None  # or what is still in its buffer fails again at exit
            ctx.exit(2)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(130)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120})
@click.version_option(mechnorm.__version__, prog_name="mechnorm")
def main() -> None:
    """Checks machine elements against the standards, and looks up standard parts.

    Exit status: 0 passed; 1 failed or incomplete; 2 some input was not understood.
    """
