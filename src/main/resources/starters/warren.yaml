format: 1
title: Warren truss
kind: truss
units: {force: kN, length: m}
joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [18, 0], E: [3, 4], F: [9, 4], G: [15, 4]}
members: [AB, BC, CD, EF, FG, AE, EB, BF, FC, CG, GD]
supports: {A: pin, D: roller}
loads: [{joint: B, force: 40}, {joint: C, force: 20}]
