#!/usr/bin/env bash
# Prints the jobs of ci/compare: a group, a precision, an action and a size. They are the benchmark's own.
#   run, back, once   a plan, its inverse, and making a plan to run it once
#   mdct, imdct, imdct_half, windowed_mdct, windowed_imdct, from_pixels, to_pixels, from_jpeg

# list GROUP PRECISIONS ACTIONS SIZE...
list() {
  local precision action
  for precision in $2; do
    for action in $3; do printf "$1 $precision $action %s\n" "${@:4}"; done
  done
}

both='float double'
for n in 16 32 64 128 256 512 1024 2048 4096 16384 65536; do
  list powers "$both" run dct{2,3,4}:$n
  list sines "$both" run dst{2,3,4}:$n
  list type_one "$both" run dct1:$((n + 1)) dst1:$((n - 1))
done
list huge "$both" run dct{2,3}:{262144,1048576,4194304}
list smooth "$both" run dct{2,3,4}:{120,240,360,480,960,1000,1920,48000}
list primes "$both" run dct{2,3,4}:{127,1009,10007}
list ordinary "$both" run dct{2,3}:{77,112,224,336,441,448,882,1001,1050,1366,1764,2040,3024,22050,44100}
list sweep "$both" run {dct1,dct2,dct4,dst7}:{4,8,17,23,36,48,59,70,85,100,126,203,570,1331,5003}
for side in 4 8 16 32 64; do list blocks "$both" 'run back' $((4096 / side / side)),dct2:$side,dct2:$side; done
list blocks "$both" 'run back' dct2:8,dct2:8
list columns "$both" run dct{2,3,8}:{3,5,7,13},240
list rows "$both" run 1000,dct2:{6,8,12,16,18,23,26,28,32,40,64,77,80,101}
list grids "$both" run 500,dct2:6,dct2:6 50,dct2:28,dct2:28 dct2:224,dct2:224,3 dct2:299,dct2:299 dct2:44100,2 \
  dct2:70,dct2:70,dct2:70 dct1:100,dct1:100 dct1:129,dct1:129 dct1:4097,2 dct1:1025,4 dct2:32,2 dct2:64,4 \
  dct2:128,dct2:128,dct2:128 dct2:{512,1024},dct2:1024 dct2:1000,dct2:1000
list transposed "$both" run 256^16,dct2:4^1,dct2:4^4 64^64,dct2:8^1,dct2:8^8 dct2:480^1,640^480,3^307200 \
  dct2:96^1,dct2:96^96,dct2:96^9216 dct2:128^1,dct2:128^128,dct2:128^16384 dct2:700^1,dct2:900^700 700^1,dct2:900^700 \
  dct2:700^1,900^700 48^1,48^48,30^2304,dct2:100^69120 5000^1,dct2:8^5000,dct2:8^40000
list large "$both" run 16384,dct2:512 2048,dct2:2048 200,dct2:20,384 129,dct2:512,24 20,dct2:96,1000
list keep "$both" 'run back' dct2:32/8,dct2:32/8 2000,dct2:{40/13,26/13,32/31,64/2,128/20} dct2:{40/13,4096/100} \
  64,dct2:8/4,dct2:8/4 dct2:512/64,dct2:512/64
list mdct "$both" 'mdct imdct_half' 60 80 120 128 160 180 240 256 480 512 960 1024 1920 2048
list windowed "$both" 'windowed_mdct windowed_imdct' 120 128 240 256 480 512 960 1024 1920 2048
list unfolded "$both" imdct 64 128 256 1024 2048
list pixels float 'from_pixels to_pixels' 8x1 8x16 8x64 4x64 16x16 32x8
list jpeg float from_jpeg {50,75,90}x{1,16,64}
list first_call "$both" once dct2:{32,360,1024,5003,48000,100003}
