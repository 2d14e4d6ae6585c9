Lines of code start with a track.

> module Tracks where

Prose may stand in the middle of a declaration, and hold anything: “ {- " é.

> swap (a, b) =

The track counts as a space.

>	(b, a)
