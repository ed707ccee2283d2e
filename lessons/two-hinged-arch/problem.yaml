format: 1
title: A two-hinged arch
description: With no hinge to give it, the thrust comes from the spread that it must prevent.
method: arch
joints: {A: [0, 0], B: [20, 0]}
members: {AB: {parabola: [10, 5], secant: true}}
supports: {A: pin, B: pin}
loads:
  - {member: AB, force: 64, at: 10}
