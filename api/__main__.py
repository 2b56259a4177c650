from mechnorm.cli import main

main(prog_name="mechnorm")
