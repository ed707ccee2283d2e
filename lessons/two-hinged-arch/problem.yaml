format: 1
title: A two-hinged arch
description: With no hinge to give it, the thrust comes from the spread that it must prevent.
method: arch
vary:
  L: {is: 20, from: 16, to: 32, step: 4}
  f: {is: 5, from: 4, to: 6}
  P: {is: 64, from: 32, to: 96, step: 16}
joints: {A: [0, 0], B: [=L, 0]}
members: {AB: {parabola: [=L / 2, =f], secant: true}}
supports: {A: pin, B: pin}
loads:
  - {member: AB, force: =P, at: =L / 2}
