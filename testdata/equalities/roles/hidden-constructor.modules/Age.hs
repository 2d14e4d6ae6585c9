module Age (Age, age) where
import Data.Coerce

newtype Age = Age Int

age :: Int -> Age
age = coerce
