/* The former names of walk/pass.h, until granch.c has moved to it. */
#ifndef NW_SWEEP_H
#define NW_SWEEP_H

#include "walk/pass.h"

#define nw_spread nw_propagation
#define nw_spread_init nw_propagation_init
#define nw_spread_free nw_propagation_free
#define nw_sweep nw_pass
#define nw_sweep_init nw_pass_init
#define nw_sweep_begin nw_pass_begin
#define nw_sweep_move nw_pass_move
#define nw_sweep_sift nw_pass_prune
#define nw_sweep_tally nw_pass_sums
#define nw_sweep_from_upper nw_pass_from_upper
#define nw_sweep_free nw_pass_free

#endif
