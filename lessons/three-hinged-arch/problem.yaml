format: 1
title: A three-hinged arch
description: The hinge gives the thrust, and the thrust takes away most of the bending.
method: arch
vary:
  a: {is: 12, from: 8, to: 16, step: 4}
  f: {is: 6, from: 4, to: 8, step: 2}
  w: {is: 10, from: 6, to: 20, step: 2}
  x: {is: 4, from: 2, to: 6}
joints: {A: [0, 0], C: [=a, =f], B: [=2 * a, 0]}
members: {AC: {parabola: [=a / 2, =0.75 * f]}, CB: {parabola: [=1.5 * a, =0.75 * f]}}
hinges: [C]
supports: {A: pin, B: pin}
loads:
  - {member: AC, distributed: =w}
find:
  moment: {bending: AC, at: =x}
