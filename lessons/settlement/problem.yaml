format: 1
title: A support that settles
description: No load acts, yet the beam bends. The real stiffness matters here, and so do the units.
units: {force: kN, length: m}
defaults: {E: 200 GPa, I: 150e6 mm4}
joints: {A: [0, 0], B: [6, 0], C: [11, 0], D: [16, 0]}
members: [AB, BC, CD]
supports: {A: fixed, B: roller, C: roller, D: roller}
loads:
  - {joint: B, settlement: 15 mm}
