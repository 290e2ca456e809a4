"""Starts our kernel as Jupyter does, and prints the output of a cell."""

from jupyter_client.manager import start_new_kernel

manager, client = start_new_kernel(kernel_name=".net-csharp", startup_timeout=120)
try:
    client.execute_interactive("#!import setup.dib", timeout=120)
    client.execute_interactive("Console.WriteLine(Datasets.Simulated(3));", timeout=120)
finally:
    manager.shutdown_kernel(now=True)
