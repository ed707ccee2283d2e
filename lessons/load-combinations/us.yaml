format: 1
title: Which loads together?
description: Seven combinations, each with one load at its worst.
units: {force: kip, length: ft}
vary:
  D: {is: 40, from: 20, to: 60, step: 4}
  L: {is: 24, from: 8, to: 40, step: 4}
  S: {is: 10, from: 4, to: 20, step: 2}
  W: {is: -44, from: -60, to: 40, step: 8}
load-combinations: {D: =D, L: =L, Lr: 6, S: =S, W: =W}
