module Self where
import Self
