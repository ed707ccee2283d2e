format: 1
title: Two-hinged arch
units: {force: kN, length: m}
joints: {A: [0, 0], B: [20, 0]}
members: {AB: {parabola: [10, 4], secant: true}}
supports: {A: pin, B: pin}
loads: [{member: AB, force: 60, at: 6}]
