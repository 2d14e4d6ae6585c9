//! Properties of inference that hold for every program.
