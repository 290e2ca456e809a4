"""Starts our kernel as Jupyter does, interrupts an endless cell, and prints the output of the next."""

from jupyter_client.manager import start_new_kernel

manager, client = start_new_kernel(kernel_name=".net-csharp", startup_timeout=120)


def interrupt_at_progress(message):
    if "<progress" in str(message["content"]) and not interrupted:
        interrupted.append(True)
        manager.interrupt_kernel()


try:
    interrupted = []
    client.execute_interactive("#!import setup.dib", timeout=120)
    client.execute_interactive("for (;;) Savvidou.Reproduce();", timeout=120, output_hook=interrupt_at_progress)
    client.execute_interactive("Console.WriteLine(Datasets.Simulated(3));", timeout=120)
finally:
    manager.shutdown_kernel(now=True)
