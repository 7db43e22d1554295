"""One module for each kind of file. Each lays out the same blocks and scenes."""
