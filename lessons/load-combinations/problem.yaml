format: 1
title: Which loads together?
description: Seven combinations, each with one load at its worst.
vary:
  D: {is: 200, from: 100, to: 300, step: 20}
  L: {is: 120, from: 40, to: 200, step: 20}
  S: {is: 50, from: 20, to: 100, step: 10}
  W: {is: -220, from: -300, to: 200, step: 40}
load-combinations: {D: =D, L: =L, Lr: 30, S: =S, W: =W}
