"""Writes Recorders/: the start of Forms/heart.wav, a simulated heart, as other programs store signals.

Needs numpy 1, pandas 2, scipy, wfdb, pyedflib, hdf5storage, openpyxl and ffmpeg.
"""

import os
import subprocess
from pathlib import Path

import hdf5storage
import numpy as np
import openpyxl
import pyedflib
import wfdb
from scipy.io import savemat, wavfile

here = Path(__file__).resolve().parent
(here / "Recorders").mkdir(exist_ok=True)
os.chdir(here / "Recorders")

# Every fourth sample of the first second, so the rate is 1,000 Hz.
pcg = wavfile.read("../Forms/heart.wav")[1][:4000:4] / 32768
ecg = np.exp(-(((np.arange(1000) - 300) / 10) ** 2))

for number in ["16", "24", "32", "80", "212"]:
    wfdb.wrsamp(f"format{number}", 1000, ["mV", "mV"], ["lead II", "phono"], np.c_[ecg, pcg], fmt=[number] * 2)
wfdb.wrsamp("rates", 250, ["mV", "mV"], ["EKG", "apex"], e_p_signal=[ecg[::4], pcg], samps_per_frame=[1, 4],
            fmt=["16", "16"], adc_gain=[1000, 20000], baseline=[0, -70])

for name, kind, top in [("plain.edf", pyedflib.FILETYPE_EDF, 2**15), ("plus.edf", pyedflib.FILETYPE_EDFPLUS, 2**15),
                        ("plus.bdf", pyedflib.FILETYPE_BDFPLUS, 2**23)]:
    signals = [("SpO2", 1, np.array([0.9])), ("ECG II", 250, ecg[::4].copy()), ("Heart sound", 1000, pcg)]
    with pyedflib.EdfWriter(name, len(signals), kind) as edf:
        edf.setSignalHeaders([
            {"label": label, "sample_frequency": rate, "physical_min": -1, "physical_max": 3, "digital_min": -top,
             "digital_max": top - 1, "dimension": "mV", "transducer": "", "prefilter": ""}
            for label, rate, _ in signals])
        edf.writeSamples([samples for _, _, samples in signals])

single = pcg.astype("f4")
savemat("level4.mat", {"Fs": 1000.0, "note": "apex", "y": single}, format="4")
savemat("nested.mat", {"info": {"SampleRate": 1000.0}, "study": {"ekg": ecg, "rawPcg": pcg}}, do_compression=True)
savemat("own-rates.mat", {"ecg": ecg[::4], "fs_ecg": 250.0, "pcg": single, "fs_pcg": 1000.0, "heart_rate": 120.0})
savemat("times.mat", {"t": np.arange(1000) / 1000, "x": single})
savemat("biopac.mat", {"data": np.c_[ecg, pcg].astype("f4"), "isi": 1.0, "isi_units": "ms", "labels": ["ECG100C", "Steth"]})
savemat("labchart.mat", {"data": np.r_[ecg[::2], pcg].astype("f4"), "datastart": [[1.0], [501]], "dataend": [[500.0], [1500]],
                         "samplerate": [[500.0], [1000]], "titles": ["Pulse", "Cardio mic"]})
savemat("two.mat", {"first": single, "second": single[::-1], "fs": 1000.0})

Path("v73.mat").unlink(missing_ok=True)
cells = np.empty((1, 2), object)
cells[0, 0], cells[0, 1] = np.array([[1.0, 2, 3], [4, 5, 6]]), "word"
hdf5storage.savemat("v73.mat", {"rec": {"ecg": ecg, "pcg": pcg, "fs": np.int16(1000)}, "cells": cells, "none": np.zeros((0, 0))},
                    store_python_metadata=False, compress_size_threshold=1000)

book = openpyxl.Workbook()
book.active.append(["Ward 3, spring"])
for title, label in [("Rater A", "yes"), ("Rater B", "no")]:
    sheet = book.create_sheet(title)
    for row in [["file", "has murmur"], ["a", label], ["b", "no"]]:
        sheet.append(row)
book.save("raters.xlsx")

for name, *options in [["opus.ogg", "-c:a", "libopus"], ["8k.mp3", "-ar", "8000"], ["adpcm.wav", "-c:a", "adpcm_ima_wav"]]:
    subprocess.run(["ffmpeg", "-v", "error", "-y", "-i", "../Forms/heart.wav", "-t", "1", "-bitexact", *options, name], check=True)
