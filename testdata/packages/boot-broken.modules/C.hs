module C where
import {-# SOURCE #-} B
