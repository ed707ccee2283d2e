format: 1
title: An overhang and a couple
description: Statics gives the moment at the overhang. The couple at B goes into the first unbalance.
units: {force: kip, length: ft}
joints: {A: [0, 0], B: [20, 0], C: [44, 0], D: [52, 0]}
members: {AB: {}, BC: {I: 2}, CD: {I: 2}}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: BC, force: 32, at: 12}
  - {joint: B, couple: 40}
  - {joint: D, force: 6}
