module User where

import Library

name = label not
