<?xml version="1.0" encoding="UTF-8"?>
<xml><records>
<record><rec-number>13</rec-number>
<contributors><authors><author>Landin, Peter J.</author></authors></contributors>
<titles><title><style>The next 700 programming languages</style></title>
<secondary-title>Communications of the ACM</secondary-title></titles>
<dates><year>1966</year></dates>
<electronic-resource-num>10.1145/365230.365257</electronic-resource-num></record>
<record><rec-number>14</rec-number>
<contributors><authors><author>Böhm, Corrado</author><author>Jacopini, Giuseppe</author></authors></contributors>
<titles><title><style>Flow diagrams, </style><style face="italic">Turing</style><style> machines and languages with only two formation rules</style></title>
<secondary-title>Communications of the ACM</secondary-title></titles>
<dates><year>1966</year></dates>
<electronic-resource-num>10.1145/355592.365646</electronic-resource-num></record>
</records></xml>
