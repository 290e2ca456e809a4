#!/usr/bin/env bash
# Simulates sounds that hold no heart with sox and espeak-ng, which share nothing with the segmenter's training noise.
# Usage: make-junk.sh FOLDER SEED. It writes ten clips of each of twelve kinds, at 4,000 Hz.
set -euo pipefail
export LC_ALL=C
folder=$1
RANDOM=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Sets a variable to a whole number in a range, or to so many hundredths.
whole() { printf -v "$1" %d $(($2 + RANDOM % ($3 - $2 + 1))); }
hundredths() {
  whole drawn "$2" "$3"
  printf -v "$1" %d.%02d $((drawn / 100)) $((drawn % 100))
}
synth() { sox -R -V1 -r "${rate:-4000}" -c 1 -n -r 4000 -b 16 "$work/$1.wav" synth "${@:2}"; }
join() { sox -R -V1 "$work/a.wav" "$work/b.wav" "$work/sound.wav" repeat 60; }

speech() {
  local voices=(en de fr es it pl en+f3 en+m3 pt+f2 fi+m1)
  whole speed 110 210
  whole pitch 20 80
  whole number 1000 32000
  espeak-ng -v "${voices[clip]}" -s "$speed" -p "$pitch" -w "$work/voice.wav" \
    "Please lie down, breathe in, and hold it. $number. Now breathe out. Does it hurt here? $((number * 7)), thank you."
  sox -R -V1 "$work/voice.wav" -r 4000 "$work/sound.wav" gain -6 repeat 2
}
muffled-speech() {
  speech
  whole high 150 400
  sox -R -V1 "$work/sound.wav" "$work/a.wav" lowpass "$high" lowpass "$high"
  mv "$work/a.wav" "$work/sound.wav"
}
lungs() {
  hundredths inward 70 160
  hundredths outward 80 200
  hundredths rest 10 120
  hundredths softer 20 90
  whole low 50 150
  whole high 250 900
  synth a "$inward" pinknoise sinc "$low-$high" fade h 0.3 "$inward" 0.3
  synth b "$outward" pinknoise sinc "$low-$high" fade h 0.1 "$outward" 0.6 vol "$softer" pad 0 "$rest"
  join
}
wheezing-lungs() {
  lungs
  whole pitch 120 500
  synth b "$outward" sine "$pitch-$((pitch * 8 / 10))" fade h 0.2 "$outward" 0.5 vol 0.2 pad 0 "$rest"
  join
}
crackling-lungs() {
  lungs
  whole pops 7 20
  synth a "$inward" brownnoise synth "$inward" square amod "$pops" 0 0 12 sinc 80-700 fade h 0.3 "$inward" 0.1
  join
}
steps() {
  hundredths pause 35 90
  whole pitch 50 160
  synth a 0.15 brownnoise lowpass "$pitch" fade l 0.005 0.15 0.14 pad 0 "$pause" reverb 30
  synth b 0.15 pinknoise lowpass "$pitch" fade l 0.005 0.15 0.14 pad 0 "$pause" reverb 30
  join
}
clock() {
  whole pitch 300 1200
  synth a 0.03 triangle "$pitch" fade l 0 0.03 0.03 pad 0 0.47
  synth b 0.03 triangle "$((pitch * 3 / 4))" fade l 0 0.03 0.03 pad 0 0.47
  join
}
tap() {
  hundredths pause 30 150
  hundredths longer 150 250
  whole pitch 200 700
  synth a 0.06 sine "$pitch-$((2 * pitch))" fade l 0.003 0.06 0.05 pad 0 "$pause"
  synth b 0.06 sine "$pitch-$((2 * pitch))" fade l 0.003 0.06 0.05 pad 0 "$longer"
  join
}
washing-machine() {
  hundredths turns 60 300
  whole depth 50 95
  whole high 100 600
  synth sound 20 brownnoise synth 20 sawtooth mix 50 lowpass "$high" tremolo "$turns" "$depth"
}
vacuum-cleaner() {
  whole pitch 90 400
  synth sound 20 pinknoise synth 20 square mix "$pitch-$((pitch * 11 / 10))" tremolo 0.4 40
}
guitar() {
  hundredths length 25 70
  whole note 0 14
  rate=44100 synth a "$length" pluck "%-$((note + 12))"
  rate=44100 synth b "$length" pluck "%-$((note + 5))"
  join
}
telephone() {
  whole pitch 300 700
  synth a 0.4 sine "$pitch" tremolo 20 80 pad 0 0.2
  synth b 0.4 sine "$pitch" tremolo 20 80 pad 0 2
  join
}

kinds=(speech muffled-speech lungs wheezing-lungs crackling-lungs steps clock tap washing-machine vacuum-cleaner guitar telephone)
for kind in "${kinds[@]}"; do
  mkdir -p "$folder/$kind"
  for clip in {0..9}; do
    $kind
    whole seconds 4 15
    whole below 25 60
    synth room "$seconds" pinknoise gain -n "-$below"
    sox -R -V1 "$work/sound.wav" "$work/cut.wav" trim 0 "$seconds" gain -n -3
    sox -R -V1 -m "$work/cut.wav" "$work/room.wav" "$folder/$kind/$kind-$clip.wav"
  done
done
