format: 1
title: A support that settles
description: No load acts, yet the beam bends. The real stiffness matters here, and so do the units.
units: {force: kN, length: m}
defaults: {E: 200 GPa, I: 150e6 mm4}
vary:
  L: {is: 6, from: 4, to: 8}
  M: {is: 5, from: 4, to: 6}
  s: {is: 15, from: 10, to: 25, step: 5}
joints: {A: [0, 0], B: [=L, 0], C: [=L + M, 0], D: [=L + 2 * M, 0]}
members: [AB, BC, CD]
supports: {A: fixed, B: roller, C: roller, D: roller}
loads:
  - {joint: B, settlement: =s mm}
