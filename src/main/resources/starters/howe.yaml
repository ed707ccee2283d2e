format: 1
title: Howe truss
kind: truss
units: {force: kN, length: m}
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 3], H: [12, 3]}
members: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, BG, GD]
supports: {A: pin, E: roller}
loads: [{joint: B, force: 30}, {joint: C, force: 30}, {joint: D, force: 30}]
