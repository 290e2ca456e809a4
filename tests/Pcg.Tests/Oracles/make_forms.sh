#!/usr/bin/env bash
# Writes Forms/: one simulated heart as other programs encode it, and a label file as Excel's format.
# Usage: make_forms.sh SIMULATED.wav     (from `pcg data simulate`; Debian: ffmpeg flac lame python3-openpyxl)
set -euo pipefail
source=$(realpath "$1")
cd "$(dirname "$0")/Forms"
convert() { ffmpeg -v error -y -i "$1" -bitexact "${@:2}"; }

convert "$source" -t 5 -ar 4000 heart.wav
flac -sf8 --no-padding --no-seektable heart.wav -o heart.flac
convert heart.wav -ar 22050 -q:a 0 heart.ogg
convert heart.wav -ar 44100 -f wav - | lame --quiet -b 32 --resample 44.1 --tt heart - heart.mp3
convert heart.wav -ar 44100 fast.wav && lame --quiet -V 9 --resample 44.1 fast.wav heart-lame.mp3 && rm fast.wav
convert heart.wav -ar 16000 -b:a 32k heart-16k.mp3
convert heart.wav -t 0.2 -ar 8000 heart.m4a

# A quarter of a second in stereo, with channels that differ a little, for the exact formats.
convert heart.wav -ss 0.2 -t 0.25 -af 'pan=stereo|c0=c0|c1=0.9*c0' short.wav
for mode in left_side right_side mid_side; do convert short.wav -ch_mode "$mode" -frame_size 300 "short-$mode.flac"; done
convert short.wav -sample_fmt s32 -lpc_type fixed short-24.flac
for coding in s8 s16be s16le s24be f32be mulaw; do convert short.wav -c:a "pcm_$coding" "short-$coding.aiff"; done

/usr/bin/python3 - <<'PYTHON'
from openpyxl import Workbook
book = Workbook()
for row in [["My study"], [], ["Patient ID", "File name", "Label"], [7, "é.wav", 1], [8, 12, "Normal"]]:
    book.active.append(row)
book.save("labels.xlsx")
PYTHON
